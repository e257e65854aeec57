# Prints those of the given .v files that need none of the libraries or modules in the variable
# `absent`, directly or through one another. A module is known by the last part of its name.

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

function needs_missing(file,    words, count, i) {
    count = split(required[file], words, /[^A-Za-z0-9_']+/)
    for (i = 1; i <= count; i++) if (words[i] in missing) return 1
    return 0
}

FNR == 1 { depth = 0; requiring = 0; files[++total] = FILENAME }

{
    line = without_comments($0)
    if (line ~ /^[ \t]*(From|Require)[ \t]/) requiring = 1
    if (requiring) required[FILENAME] = required[FILENAME] " " line
    if (line ~ /\.[ \t\r]*$/) requiring = 0
}

END {
    count = split(absent, names, " ")
    for (i = 1; i <= count; i++) missing[names[i]] = 1
    do {
        changed = 0
        for (n = 1; n <= total; n++) {
            if (n in skipped || !needs_missing(files[n])) continue
            module = files[n]
            gsub(/^.*\/|\.v$/, "", module)
            skipped[n] = missing[module] = changed = 1
        }
    } while (changed)
    for (n = 1; n <= total; n++) if (!(n in skipped)) print files[n]
}
