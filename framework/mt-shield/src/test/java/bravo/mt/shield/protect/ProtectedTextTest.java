package bravo.mt.shield.protect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtectedTextTest {
    static List<String> code() {
        return List.of("""
                %s  %1$s  %-10.3f  %lu  %,d  %1$tY  %[1]s  %+v  %@  %1$@  %1  %L2  %n  %%  %<PRIu64>  %.*s  %02x  %3d
                %(nom)s  %(n).2f  %{nom}  %<nom>s  %<n>.2f  #{user.name}  %#@livres@  %1$#@livres@  %PATH%  %count%  %1%
                {0}  {}  {nom}  {prénom}  {0:N2}  {0,-10}  {0, number, integer}  {0:dd MMM yyyy}  {a!r:>{w}}  { $nom }
                {{ livre.titre | upper }}  {{{nom}}}  {% if livre %}  {%- endif -%}  {# une note #}  <%= nom %>
                $nom  ${nom}  ${nom:-le chat}  $(CC)  $HOME/bin  :nom  [X8X]  `le chat`  ``a ` b``  \\n
                C:\\Users\\marie\\maison\\livre.txt  C:\\Program Files (x86)\\Chat  \\\\serveur\\maison  %APPDATA%\\chat
                /usr/bin/chat  /etc  ~/maison  ../livre  src/main/Chat.java  livre.txt  été.tar.gz  *.po
                .bashrc  main.c  <marie@example.org>  --color[=WHEN]  NOM='chat'
                https://example.org/chat?a=1  www.example.org  example.com/chat  marie@example.org
                2.4.x  v1.2  1.2.3  1.0.0-rc.1  3.1-beta2  192.168.0.1  --all  --dry-run  --out=livre  -v  -rf
                @pierre  @pierre@example.org  #maison  #été2024  nom_de_famille  MAX_SIZE  __init__  nomDuChien
                ouvrir()  os.path.join  std::vector  0xFF  Ctrl+C  C++  mode=rapide""".split(" {2}|\n"));
    }

    @ParameterizedTest
    @MethodSource("code")
    void codeIsFoundWholeWhereverItStands(String code) {
        for (String line : List.of("@@", "Voir @@ ici.", "Voir @@.", "Voir (@@), ici", "« @@ »", "打开@@文件")) {
            if (!(line.startsWith("打") && code.matches("(http|www).*"))) {
                assertThat(found(ProtectedText.standard(), line.replace("@@", code)))
                        .as(line)
                        .containsExactly(code);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "50 % de plus, 50% de moins, 20%off, 100 %sûr, 5 %.",
                "eine 50%ige Lösung, 50%-os, %50 indirim, %10'u, %10dan",
                "oui/non, et/ou, il/elle/on, 90 km/h, 10 € /mois, 1/2, 24/12/2026",
                "5$, $5, 5 $US, US$ 5, R$10, 1.250.000, 3.14, 24.12.2026, 14:30, n° #1",
                "Il dit : oui. Note:ceci... et cela...puis.Fin, c.-à-d. p.ex. U.S.A. z.B. a.m. etc.",
                "-Oui -dijo él-, -20 degrés, a-t-il, Ein- und -ausgang, well--maybe",
                "-Y tú, amig@s? -I know.",
                "l`eau d`or, `this' and `that', _très_ bien, **rouge**, R&D, chien(s), :-) :D",
                "McDonald, LehrerInnen, i nGaeilge, isiZulu, 5 kWh",
                "<a href=\"/a/b.html\">ici</a> &#xE9; 😀 {un, deux, trois}"
            })
    void proseTagsAndNumbersAreNotProtected(String line) {
        assertThat(found(ProtectedText.standard(), line)).isEmpty();
    }

    @Test
    void placeholdersMayTouchEachOtherAndWords() {
        assertThat(found(ProtectedText.standard(), "%dx%d %s%s %1%2 %Y-%m-%d l'{0} %dms"))
                .containsExactly("%d", "%d", "%s", "%s", "%1", "%2", "%Y", "%m", "%d", "{0}", "%d");
    }

    @Test
    void anIcuMessageHasItsSkeletonProtectedAndNotItsBranches() {
        String message = "{g, select, f {elle} m {{n, plural, offset:1 one {l'ami} other {# de {x}}}}} #";
        assertThat(found(ProtectedText.standard(), message))
                .containsExactly(
                        "{g, select, f {", "} m {", "{n, plural, offset:1 one {", "} other {", "#", "{x}", "}}", "}}");
    }

    @Test
    void aUsersPatternJoinsWhatItOverlaps() {
        assertThat(found(ProtectedText.standard().with(List.of("REF-\\w+ %", "x*")), "la REF-été %s ici"))
                .containsExactly("REF-été %s");
    }

    @Test
    void aBadPatternIsNamed() {
        assertThatThrownBy(() -> ProtectedText.standard().with(List.of("[a")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("'protect'", "'[a'", "Unclosed character class");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{", "{n, plural, a {", "a.", "/a", "a_", "`a ", "%1", "C:\\a ", "é"})
    void aVeryLongLineDoesNotOverflowTheStack(String unit) {
        String line = unit.repeat(20_000 / unit.length()) + "\n, %s";
        assertThat(found(ProtectedText.standard(), line)).endsWith("%s");
    }

    private static List<String> found(ProtectedText finder, String line) {
        return finder.find(line).stream().map(span -> span.in(line)).toList();
    }
}
