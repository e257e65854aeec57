# Prints those of the given .v files that need none of the libraries or modules in the variable
# `absent`, directly or through one another. A module of ours is known by the last part of its name,
# which counts for nothing after `From` and the name of another library.

function without_comments(line,    kept) {
    kept = ""
    while (match(line, /\(\*|\*\)/)) {
        if (depth == 0) kept = kept substr(line, 1, RSTART - 1) " "
        if (substr(line, RSTART, 1) == "(") depth++
        else if (depth > 0) depth--
        line = substr(line, RSTART + 2)
    }
    return depth == 0 ? kept line : kept
}

function mentions(text, set,    words, count, i) {
    count = split(text, words, /[^A-Za-z0-9_']+/)
    for (i = 1; i <= count; i++) if (words[i] in set) return 1
    return 0
}

FNR == 1 { depth = 0; requiring = 0; files[++total] = FILENAME }

# The Makefile deletes such a line where its library is absent.
/\(\* only with [a-z]+ \*\)$/ { next }

{
    line = without_comments($0)
    if (line ~ /^[ \t]*(From|Require)[ \t]/) {
        requiring = 1
        foreign = line ~ /^[ \t]*From[ \t]/ && line !~ /From[ \t]+Specular/
    }
    if (requiring) required[FILENAME] = required[FILENAME] " " line
    if (requiring && !foreign) ours[FILENAME] = ours[FILENAME] " " line
    if (line ~ /\.[ \t\r]*$/) requiring = 0
}

END {
    count = split(absent, names, " ")
    for (i = 1; i <= count; i++) libraries[names[i]] = 1
    do {
        changed = 0
        for (n = 1; n <= total; n++) {
            if (n in skipped) continue
            if (!mentions(required[files[n]], libraries) && !mentions(ours[files[n]], modules)) continue
            module = files[n]
            gsub(/^.*\/|\.v$/, "", module)
            skipped[n] = modules[module] = changed = 1
        }
    } while (changed)
    for (n = 1; n <= total; n++) if (!(n in skipped)) print files[n]
}
