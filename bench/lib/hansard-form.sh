#!/usr/bin/env bash
# Puts the raw text of postedit into the form of the Hansard corpus, so that no gain comes from learning mere spelling.

# hansard_form LANGUAGE: lowercased tokens, hyphens apart, and French contractions spelled out, as in "de le".
# shellcheck disable=SC1111,SC2154
hansard_form() {
    local rules="s/.*/ \\L& /; s/␣/ /g; s/([^ ])-/\\1 -/g; s/-([^ ])/- \\1/g"
    if [[ $1 == fr ]]; then
        rules+="; s/“/«/g; s/”/»/g; s/aujourd'hui/aujourd' hui/g; s/ s' il/ si il/g"
        rules+="; :a; s/ ([cdjlmnst]|[a-z]*qu)' / \\1e /; ta"
        rules+="; s/ du / de le /g; s/ des / de les /g; s/ au / à le /g; s/ aux / à les /g"
    else
        rules+="; s/[“”]/\"/g; s/ n't /n ' t /g; s/ '([a-z])/ ' \\1/g"
    fi
    "$bravo" tokenize --language "$1" --no-marks | LC_ALL=C.UTF-8 sed -E "$rules; s/^ +| +\$//g"
}
