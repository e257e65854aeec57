# Makes compat.ml from the given files, oldest first, up to the one that the variable `last` names.
# A definition takes the place of the older one of that name. One with a new name is a helper, and
# goes before the next definition that has a place.

FNR == 1 { if (finished) exit; finished = FILENAME == last; place = 0 }

/^(let|type) / {
    name = $1 " " ($2 == "rec" ? $3 : $2)
    if (FILENAME == ARGV[1]) places[name] = ++total
    if (place != "helpers") text["helpers"] = ""
    place = name in places ? places[name] : "helpers"
    # The directive makes the compiler report errors at their place in the source.
    text[place] = text["helpers"] "\n# " FNR " \"" FILENAME "\""
}

/^\(\*/ && place != "helpers" { place = 0 }

place { text[place] = text[place] "\n" $0 }

END {
    # A later version may have no use for an earlier one's helper.
    print "[@@@warning \"-unused-value-declaration\"]"
    for (n = 1; n <= total; n++) print text[n]
}
