#include "check.h"
#include "input.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace fs = js::node_fs;
namespace http = js::node_http;
namespace stream = js::node_stream;

void files() {
  const js::string folder = fs::mkdtempSync(js::node_path::join(js::node_os::tmpdir(), "tea-"));
  const js::string file = js::node_path::join(folder, "note.txt");
  fs::writeFileSync(file, "grün");
  CHECK_EQ(fs::readFileSync(file, "utf8").str(), "grün");
  CHECK_EQ(fs::readFileSync(file)->length(), 5);
  CHECK(fs::statSync(file)->isFile());
  CHECK_EQ(fs::readdirSync(folder)[0], "note.txt");
  fs::rmSync(folder, {.force = true, .recursive = true});
  CHECK(!fs::existsSync(folder));
}

struct Numbering : jst::extends<stream::Transform> {
  Numbering() : extends({.objectMode = true}) {}
  void _transform(std::string line, js::any, stream::TransformCallback done) {
    self()->push(std::to_string(++lines) + ". " + line);
    done();
  }
  int lines = 0;
  TC_JS_CLASS(Numbering, _transform)
};

void streams() {
  const stream::Transform numbering = jst::create<Numbering>();
  numbering->write("tea");
  numbering->write("milk");
  CHECK_EQ(numbering->read().get<std::string>(), "1. tea");
  CHECK_EQ(numbering->read().get<std::string>(), "2. milk");
}

js::Promise<void> requests(http::Server<> server) {
  const int port = int(server->address().get<js::node_net::AddressInfo>()->port());
  const auto client = js::axios::default_()->create(
      {.baseURL = "http://127.0.0.1:" + std::to_string(port), .proxy = false});
  const auto response = co_await client->get<js::Book>("/book");
  CHECK_EQ(response->status(), 200);
  CHECK_EQ(response->data()->title(), "Emma");

  const auto missing = co_await jst::settled(client->post("/none", js::Book({.title = "Emma"})));
  const auto error = js::axios::isAxiosError(missing.error());
  CHECK_EQ((*error)->response()->status(), 404);
  server->close();
  check::end_async();
}

int main() {
  files();
  streams();
  const auto server =
      http::createServer([](http::IncomingMessage request, http::ServerResponse<> response) {
        response->writeHead(request->url() == "/book" ? 200 : 404,
                            {{"content-type", "application/json"}});
        response->end(R"({"title": "Emma"})");
      });
  check::begin_async();
  server->listen(0, "127.0.0.1", [server] { requests(server); });
}
