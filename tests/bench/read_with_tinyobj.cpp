// Prints the seconds that tinyobjloader takes from an OBJ file to triangles in memory.

#include <tiny_obj_loader.h>

#include <chrono>
#include <iostream>

int main(int argc, char** argv) {
    tinyobj::ObjReader reader;
    const auto start = std::chrono::steady_clock::now();
    if (argc != 2 || !reader.ParseFromFile(argv[1]))
        return 1;
    std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() << '\n';
}
