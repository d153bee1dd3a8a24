# Draws tmux captures side by side. Knows the 16 basic colours, bold and dim.
# Usage: awk -v columns=N -v rows=N -v 'titles=A|B' -v theme=dark|light -f ansi-to-svg.awk FILE...
BEGIN {
    split("#000000 #cd3131 #0dbc79 #e5e510 #2472c8 #bc3fbc #11a8cd #cccccc #767676 #f14c4c #23d18b #f5f543 #3b8eea #d670d6 #29b8db #ffffff", palette)
    if (theme == "light") split("#000000 #cd3131 #107c10 #949800 #0451a5 #bc05bc #0598bc #e5e5e5 #666666 #cd3131 #14ce14 #b5ba00 #0451a5 #bc05bc #0598bc #ffffff", palette)
    paper = theme == "light" ? "#ffffff" : "#1e1e1e"
    palette[0] = theme == "light" ? "#333333" : "#cccccc"
    gsub(/>/, "\\&gt;", titles)
    split(titles, title, "|")
    cell = 8.43; line = 18; margin = 12
    panel = columns * cell + 2 * margin
    height = (rows + 2) * line + margin
    width = (ARGC - 1) * (panel + margin) - margin
    printf "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" width=\"%d\" font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\" font-size=\"14\" xml:space=\"preserve\">\n", width, height, width
}

FNR == 1 {
    left = files++ * (panel + margin)
    apply(0)
    printf "<rect x=\"%d\" width=\"%d\" height=\"%d\" rx=\"6\" fill=\"%s\"/>\n", left, panel, height, paper
    printf "<text x=\"%d\" y=\"%d\" fill=\"#8a8a8a\" text-anchor=\"middle\">%s</text>\n", left + panel / 2, line + 2, title[files]
}

FNR <= rows {
    x = left + margin; y = (FNR + 1) * line + 8; column = 0; spans = ""; rest = $0
    while (match(rest, /\033\[[0-9;]*m/)) {
        text = substr(rest, 1, RSTART - 1)
        count = split(substr(rest, RSTART + 2, RLENGTH - 3), codes, ";")
        rest = substr(rest, RSTART + RLENGTH)
        draw(text)
        for (i = 1; i <= count; i++) {
            # Spectre.Console writes a basic colour as 38;5;N.
            if (codes[i] == 38) foreground = codes[i += 2] % 16
            else apply(codes[i] + 0)
        }
    }
    draw(rest)
    printf "<text x=\"%.1f\" y=\"%d\">%s</text>\n", x, y, spans
}

END { print "</svg>" }

function apply(code) {
    if (code == 0 || code == 39) foreground = -1
    if (code == 0 || code == 49) background = -1
    if (code == 0 || code == 1) bold = code
    if (code == 0 || code == 2) dim = code
    if (code == 22) bold = dim = 0
    if (code >= 30 && code <= 37) foreground = code - 30
    if (code >= 90 && code <= 97) foreground = code - 82
    if (code >= 40 && code <= 47) background = code - 40
    if (code >= 100 && code <= 107) background = code - 92
}

function draw(text) {
    # An indent is a position, since a fallback font's spaces may have another width.
    if (spans == "" && match(text, /^ +/)) {
        column += RLENGTH; x += RLENGTH * cell
        text = substr(text, RLENGTH + 1)
    }
    if (text == "") return
    if (background >= 0) printf "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"%s\"/>\n", left + margin + column * cell, y - 14, length(text) * cell, line, palette[background + 1]
    column += length(text)
    gsub(/&/, "\\&amp;", text); gsub(/</, "\\&lt;", text)
    spans = spans sprintf("<tspan fill=\"%s\"%s>%s</tspan>", palette[foreground + 1], bold ? " font-weight=\"bold\"" : dim ? " fill-opacity=\"0.55\"" : "", text)
}
