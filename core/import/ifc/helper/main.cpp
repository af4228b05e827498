// epura-read-ifc FILE: reads an IFC file for Epura, which starts it and takes the mesh from a pipe.

#include "core/import/ifc/helper/elements.hpp"
#include "core/import/ifc/helper/unpacking.hpp"
#include "core/import/isolation.hpp"
#include "core/import/limits.hpp"

#include <cstdio>

int main(int count, char** words) {
    if (count != 2) {
        std::fputs("Epura starts this program itself to read an IFC file. Try: epura info FILE.ifc\n",
                   stderr);
        return 2;
    }
    epura::answerAsHelper(words[1], [&] {
        using namespace epura::ifc;
        std::string text = textOf(epura::Input(words[1]));
        epura::allowGrowthBy(epura::limits::unpackedFrom(text.size())); // Copies of copies multiply.
        return meshOf(ExchangeFile(words[1], std::move(text)));
    });
}
