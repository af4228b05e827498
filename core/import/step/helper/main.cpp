// epura-read-step FILE: reads a STEP file for Epura, which starts it and takes the mesh from a pipe.

#include "core/import/isolation.hpp"
#include "core/import/step/helper/step_document.hpp"
#include "core/import/step/helper/step_tree.hpp"

#include <Standard_Failure.hxx>

#include <cstdio>

int main(int count, char** words) {
    if (count != 2) {
        std::fputs("Epura starts this program itself to read a STEP file. Try: epura info FILE.step\n",
                   stderr);
        return 2;
    }
    epura::answerAsHelper(words[1], [&] {
        try {
            return epura::meshOf(epura::StepDocument(words[1]));
        } catch (const Standard_Failure& failure) { // It is no std::exception.
            throw std::runtime_error(std::string(failure.DynamicType()->Name()) + " " +
                                     failure.GetMessageString());
        }
    });
}
