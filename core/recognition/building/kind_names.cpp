#include "core/recognition/building/kind_names.hpp"

#include "core/base/text.hpp"
#include "core/recognition/building/survey.hpp"

#include <algorithm>

namespace epura::surveying {
namespace {

/// Words between blanks, in lower case and without accents. One that begins with a hyphen also ends
/// compounds.
struct Vocabulary {
    PartKind kind;
    std::string_view words;
};

constexpr std::string_view ceilingWords = "ceiling plafond plafon soffitto controsoffitto teto forro sufit";

/// In the order in which they win when a name has words of several. The languages are English, German,
/// French, Italian, Spanish, Portuguese, Dutch, the Scandinavian ones, Polish and Czech.
constexpr std::array vocabularies{
    Vocabulary{
        PartKind::Furniture,
        "furniture furnishing furnishingelement chair armchair table desk sofa couch bed cabinet cupboard "
        "wardrobe shelf "
        "shelves bookcase dresser stool bench lamp sconce clock mirror picture rug sink basin washbasin "
        "toilet bathtub sanitary fridge refrigerator oven stove television tv radiator handle sign "
        "-mobel -moebel -stuhl sessel tisch esstisch schreibtisch bett -schrank -regal -lampe -leuchte "
        "meuble mobilier chaise "
        "canape armoire etagere arredo arredi arredamento sedia tavolo divano letto armadio lampada "
        "mueble mobiliario silla mesa cama armario lampara cadeira meubel meubilair stoel tafel kast "
        "stol bord seng meble krzeslo szafa nabytek"},
    Vocabulary{PartKind::Door,
               "door doorframe doorleaf tur tuer turen tueren haustur innentur aussentur "
               "schiebetur terrassentur eingangstur porte porta portone puerta -deur deuren dor "
               "dorr drzwi dvere"},
    Vocabulary{
        PartKind::Window,
        "window windowframe skylight curtain curtainwall glazing glass pane mullion -fenster glas verglasung "
        "fenetre vitrage "
        "vitre verre finestra finestre vetro ventana vidrio janela vidro raam ramen venster vindue vindu "
        "fonster okno okna"},
    Vocabulary{PartKind::Railing, "railing handrail guardrail balustrade baluster banister -gelaender "
                                  "treppengelander gelander handlauf rambarde ringhiera corrimano barandilla "
                                  "pasamanos corrimao leuning racke balustrada zabradli"},
    Vocabulary{PartKind::Stair,
               "stair staircase stairway stairflight steps tread -treppe treppen stiege escalier scala "
               "escalera escada trap trappe trappa schody schodiste"},
    Vocabulary{PartKind::Column, "column pillar -stutze stuetze saule saeule pfeiler poteau colonne pilier "
                                 "colonna pilastro columna pilar coluna kolom sojle pelare slup sloup"},
    Vocabulary{PartKind::Beam,
               "beam girder joist rafter purlin truss lintel -balken trager traeger unterzug "
               "sparren -pfette poutre solive trave travi viga balk ligger bjaelke belka nosnik"},
    Vocabulary{PartKind::Wall,
               "wall wallstandardcase partition facade parapet chimney -wand wande waende -mauer fassade mur "
               "cloison paroi muro muri parete pareti pared tabique parede muur muren wanden "
               "gevel vaeg vagg vegg sciana sciany stena zed"},
    Vocabulary{PartKind::Roof,
               "roof roofing canopy -dach toit toiture tetto copertura tejado cubierta telhado "
               "cobertura dak tak strecha"},
    Vocabulary{
        PartKind::Slab,
        "slab floor flooring podium footing foundation balcony -decke boden fussboden bodenplatte "
        "fundament dalle plancher sol solaio pavimento soletta losa forjado suelo piso laje vloer gulv "
        "golv strop podloga podlaha"},
    Vocabulary{
        PartKind::Site,
        "site terrain ground earth soil lawn grass landscape topography toposurface geographic road "
        "street pavement sidewalk tree bush shrub hedge gelande gelaende erde erdreich rasen strasse baum "
        "baume pelouse gazon arbre terreno prato strada albero alberi cesped tierra calle arbol grama "
        "arvore terrein maaiveld gras terraen terrang teren"},
    Vocabulary{PartKind::Space, "space room zone -raum raume espace locale stanza vano espacio habitacion "
                                "espaco ruimte rum rom pomieszczenie mistnost"},
};

constexpr std::string_view emptyWords =
    "ifc space room volume mesh body object node group cube box solid shape geometry default product part id "
    "primitive unnamed";

/// The lower-case ASCII letter that a Latin one is made from; a blank for anything else.
char plainLetterOf(char32_t letter) {
    constexpr std::string_view fromC0 = "aaaaaaaceeeeiiiidnooooo ouuuuy saaaaaaaceeeeiiiidnooooo ouuuuy y"
                                        "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiiijjkkklllllll"
                                        "lllnnnnnnnnnoooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs";
    if (letter >= U'a' && letter <= U'z')
        return static_cast<char>(letter);
    if (letter >= U'A' && letter <= U'Z')
        return static_cast<char>(letter - U'A' + U'a');
    return letter >= 0xC0 && letter - 0xC0 < fromC0.size() ? fromC0[letter - 0xC0] : ' ';
}

/// Twenty-two characters of base 64, whose runs of letters are words only by chance.
bool isGlobalId(std::string_view name) {
    constexpr std::size_t length = 22;
    return name.size() == length && name[0] >= '0' && name[0] <= '3' &&
           name.find_first_of(" -.:") == std::string_view::npos &&
           std::count(name.begin(), name.end(), '_') < 3;
}

std::vector<std::string> wordsOfName(std::string_view name) {
    std::vector<std::string> words(1);
    bool followsSmall = false;
    for (const char32_t letter : codePointsOf(isGlobalId(name) ? "" : name)) {
        const bool isCapital = letter >= U'A' && letter <= U'Z';
        const char plain = plainLetterOf(letter);
        if (plain == ' ' || (isCapital && followsSmall) || words.back() == "ifc")
            words.emplace_back();
        if (plain != ' ')
            words.back().append(letter == U'ß' || letter == U'æ' ? (plain == 's' ? "ss" : "ae")
                                                                 : std::string(1, plain));
        followsSmall = letter > U'z' ? followsSmall : !isCapital;
    }
    std::erase(words, "");
    return words;
}

bool isFormOf(std::string_view word, std::string_view entry) {
    if (entry.starts_with('-'))
        return word.ends_with(entry.substr(1));
    return word.starts_with(entry) && (word.size() == entry.size() || word.substr(entry.size()) == "s" ||
                                       (entry.size() > 3 && word.substr(entry.size()) == "es"));
}

bool isAmong(std::string_view word, std::string_view list) {
    for (std::size_t from = 0; from < list.size();) {
        const std::size_t end = std::min(list.find(' ', from), list.size());
        if (isFormOf(word, list.substr(from, end - from)))
            return true;
        from = end + 1;
    }
    return false;
}

} // namespace

Naming namingOf(std::string_view name) {
    const std::vector<std::string> words = wordsOfName(name);
    const auto says = [&](std::string_view list) {
        return std::any_of(words.begin(), words.end(),
                           [&](const std::string& word) { return isAmong(word, list); });
    };
    Naming naming{{}, says(ceilingWords)};
    for (const Vocabulary& vocabulary : vocabularies)
        if (says(vocabulary.words) || (vocabulary.kind == PartKind::Slab && naming.saysCeiling))
            naming.kinds.push_back(vocabulary.kind);
    return naming;
}

Naming namingOf(const Mesh& mesh, Index part) {
    std::vector<std::string_view> names{mesh.parts[part].name, mesh.parts[part].object};
    names.insert(names.begin() + 1, mesh.parts[part].aliases.begin(), mesh.parts[part].aliases.end());
    for (const std::string_view name : names)
        if (Naming naming = namingOf(name); !naming.kinds.empty())
            return naming;
    for (Index at = mesh.parts[part].parent; at != noIndex; at = mesh.assemblies[at].parent) {
        // "Site", "First floor" and "Living room" hold things of every kind, and so does all above them.
        Naming naming = namingOf(mesh.assemblies[at].name);
        if (naming.kinds.empty())
            continue;
        std::erase_if(naming.kinds, [](PartKind kind) { return kind == PartKind::Slab || !isBuilt(kind); });
        return naming;
    }
    return {};
}

Naming namingOfMaterial(std::string_view name) {
    Naming naming = namingOf(name);
    std::erase_if(naming.kinds, [](PartKind kind) {
        return kind == PartKind::Wall || kind == PartKind::Slab || kind == PartKind::Space;
    });
    return naming;
}

bool isTellingName(std::string_view name) {
    const std::vector<std::string> words = wordsOfName(name);
    const std::u32string letters = codePointsOf(name);
    constexpr char32_t firstBeyondLatin = 0x370;
    constexpr std::size_t guidLength = 32;
    const auto isHexadecimal = [](char32_t letter) {
        return (letter >= U'0' && letter <= U'9') || (letter >= U'a' && letter <= U'f');
    };
    if (static_cast<std::size_t>(std::count_if(letters.begin(), letters.end(), isHexadecimal)) >= guidLength)
        return false;
    return std::any_of(letters.begin(), letters.end(),
                       [](char32_t letter) { return letter >= firstBeyondLatin; }) ||
           std::any_of(words.begin(), words.end(),
                       [](const std::string& word) { return word.size() > 1 && !isAmong(word, emptyWords); });
}

} // namespace epura::surveying
