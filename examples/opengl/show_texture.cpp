// Draws a texture that `weft export --target glsl` wrote.
//
//   show_texture FOLDER            shows it in a window
//   show_texture FOLDER OUT.ppm    saves what the window would show

#include <epoxy/gl.h>

#include <GLFW/glfw3.h>

#include <fstream>
#include <iostream>
#include <sstream>
#include <stdexcept>
#include <string>

namespace {

std::string readFile(const std::string& path)
{
    std::ifstream file(path, std::ios::binary);
    std::ostringstream contents;
    if (!(contents << file.rdbuf())) {
        throw std::runtime_error("cannot read " + path);
    }
    return contents.str();
}

// Enough for a manifest as Weft writes it. A game would use its JSON library.
std::string field(const std::string& json, const std::string& key)
{
    const std::size_t found = json.find('"' + key + "\":");
    if (found == std::string::npos) {
        throw std::runtime_error("manifest.json has no " + key);
    }
    const std::size_t start = json.find_first_not_of(' ', found + key.size() + 3);
    return json.at(start) == '"' ? json.substr(start + 1, json.find('"', start + 1) - start - 1) : json.substr(start);
}

// Step 1: the payload is a linear RGBA8 texture without mips or filtering.
void uploadPayload(const std::string& bytes, int width, int height)
{
    if (bytes.size() != std::size_t{4} * width * height) {
        throw std::runtime_error("the payload is not of the size that manifest.json gives");
    }
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes.data());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

void attachShader(GLuint program, GLenum stage, const std::string& body)
{
    const GLuint shader = glCreateShader(stage);
    const char* pieces[] = {"#version 330 core\n", body.c_str()};
    glShaderSource(shader, 2, pieces, nullptr);
    glCompileShader(shader);
    GLint compiled = GL_FALSE;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (compiled == GL_FALSE) {
        char log[4096] = {};
        glGetShaderInfoLog(shader, sizeof log, nullptr, log);
        throw std::runtime_error(log);
    }
    glAttachShader(program, shader);
}

// Step 2: the decoder goes between the #version line and your own fragment shader.
void useDecoder(const std::string& folder, const std::string& manifest)
{
    const GLuint program = glCreateProgram();
    attachShader(program, GL_VERTEX_SHADER, readFile(folder + "example/show.vert"));
    attachShader(program, GL_FRAGMENT_SHADER,
                 readFile(folder + field(manifest, "shader")) + "#define SAMPLE " + field(manifest, "function") +
                     "_sample\n" + readFile(folder + "example/show.frag"));
    glLinkProgram(program);
    glUseProgram(program);
}

void draw(int width, int height)
{
    glViewport(0, 0, width, height);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

void save(const std::string& path, int width, int height)
{
    // A hidden window's own pixels are undefined, so draw into a buffer.
    GLuint pixels = 0;
    GLuint framebuffer = 0;
    glGenRenderbuffers(1, &pixels);
    glBindRenderbuffer(GL_RENDERBUFFER, pixels);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, width, height);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, pixels);
    draw(width, height);

    std::ofstream file(path, std::ios::binary);
    file << "P6\n" << width << ' ' << height << "\n255\n";
    std::string row(std::size_t{3} * width, '\0');
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    for (int y = height - 1; y >= 0; --y) {
        glReadPixels(0, y, width, 1, GL_RGB, GL_UNSIGNED_BYTE, row.data());
        file << row;
    }
    if (!file.flush()) {
        throw std::runtime_error("cannot write " + path);
    }
}

GLFWwindow* openWindow(int width, int height, bool visible)
{
    glfwInit();
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_VISIBLE, visible ? GLFW_TRUE : GLFW_FALSE);
    GLFWwindow* window = glfwCreateWindow(width, height, "Weft", nullptr, nullptr);
    if (window == nullptr) {
        throw std::runtime_error("cannot open a window with OpenGL 3.3");
    }
    glfwMakeContextCurrent(window);
    GLuint vertexArray = 0;
    glGenVertexArrays(1, &vertexArray);
    glBindVertexArray(vertexArray);
    return window;
}

void run(const std::string& folder, const std::string& picture)
{
    std::string manifest = readFile(folder + "manifest.json");
    const std::string payload = field(manifest, "payload");
    const std::string payloadFile = field(payload, "file");
    // The payload has a width and a height of its own; without it, those of the image remain.
    const std::size_t start = manifest.size() - payload.size();
    manifest.erase(start, payload.find('}', payload.find(payloadFile) + payloadFile.size()));
    int width = std::stoi(field(manifest, "width"));
    int height = std::stoi(field(manifest, "height"));

    GLFWwindow* window = openWindow(width, height, picture.empty());
    uploadPayload(readFile(folder + payloadFile), std::stoi(field(payload, "width")),
                  std::stoi(field(payload, "height")));
    useDecoder(folder, manifest);
    if (!picture.empty()) {
        save(picture, width, height);
        return;
    }
    while (glfwWindowShouldClose(window) == GLFW_FALSE) {
        glfwGetFramebufferSize(window, &width, &height);
        draw(width, height);
        glfwSwapBuffers(window);
        glfwWaitEvents();
    }
}

} // namespace

int main(int argc, char** argv)
{
    if (argc < 2 || argc > 3) {
        std::cerr << "usage: show_texture FOLDER [OUT.ppm]\n";
        return 2;
    }
    int status = 0;
    try {
        run(std::string(argv[1]) + "/", argc == 3 ? argv[2] : "");
    } catch (const std::exception& error) {
        std::cerr << "show_texture: " << error.what() << '\n';
        status = 1;
    }
    glfwTerminate();
    return status;
}
