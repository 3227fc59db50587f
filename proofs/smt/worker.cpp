#include "proofs/smt/worker.hpp"

#include <fmt/format.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <system_error>
#include <type_traits>

#include "proofs/smt/system.hpp"

namespace smt {
namespace {

using Clock = std::chrono::steady_clock;
static_assert(std::is_trivially_copyable_v<Request>);

bool send_all(int socket, const void* data, std::size_t size) {
  const SurviveBrokenPipes guard;  // not every system has MSG_NOSIGNAL
  return send(socket, data, size, 0) == static_cast<ssize_t>(size);
}

// A reply is the answer's kind, its text and a zero byte. It is empty if the child ends or the deadline passes.
std::string receive_reply(int socket, Clock::time_point deadline) {
  std::string reply;
  while (reply.size() < 2 || reply.back() != '\0') {
    const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
    pollfd waiting{socket, POLLIN, 0};
    const int ready = poll(&waiting, 1, left > 0 ? static_cast<int>(left) : 0);
    if (ready < 0 && errno == EINTR) continue;
    std::array<char, 4096> block{};
    const ssize_t size = ready > 0 ? read(socket, block.data(), block.size()) : 0;
    if (size <= 0) return "";
    reply.append(block.data(), static_cast<std::size_t>(size));
  }
  return reply;
}

}  // namespace

Answer Worker::ask(const Request& request) {
  if (child_ < 0) start();
  const Clock::time_point deadline = Clock::now() + limit_;
  const std::string reply = send_all(socket_, &request, sizeof request) ? receive_reply(socket_, deadline) : "";
  if (!reply.empty()) return {static_cast<Answer::Kind>(reply[0]), reply.substr(1, reply.size() - 2)};
  Answer answer;
  const bool late = Clock::now() >= deadline;
  const int status = stop();
  if (late) {
    answer.text = fmt::format("stopped at the limit of {} s", std::chrono::duration<double>(limit_).count());
  } else if (WIFSIGNALED(status)) {
    answer.text = fmt::format("Z3 ended with signal {}", WTERMSIG(status));
  } else {
    answer.text = fmt::format("Z3 ended with status {}", WEXITSTATUS(status));
  }
  return answer;
}

void Worker::start() {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot connect to a process for Z3");
  }
  child_ = fork();
  const int error = errno;
  close(ends[child_ == 0 ? 0 : 1]);
  if (child_ == 0) serve(ends[1]);
  if (child_ < 0) {
    close(ends[0]);
    throw std::system_error(error, std::generic_category(), "cannot start a process for Z3");
  }
  socket_ = ends[0];
}

void Worker::serve(int socket) const {
  close(STDOUT_FILENO);  // so that a pipeline ends with the parent
  Request request;
  while (recv(socket, &request, sizeof request, MSG_WAITALL) == sizeof request) {
    // If the parent is killed, nothing else would stop this process.
    alarm(static_cast<unsigned>(std::chrono::ceil<std::chrono::seconds>(limit_).count()) + 1);
    Answer answer;
    try {
      answer = job_(request);
    } catch (const std::exception& error) {
      answer.text = error.what();
    }
    alarm(0);
    const std::string reply = static_cast<char>(answer.kind) + answer.text;
    if (!send_all(socket, reply.c_str(), reply.size() + 1)) break;
  }
  _exit(0);
}

int Worker::stop() {
  int status = 0;
  if (child_ < 0) return status;
  kill(child_, SIGKILL);
  while (waitpid(child_, &status, 0) < 0 && errno == EINTR) {
  }
  close(socket_);
  child_ = -1;
  return status;
}

}  // namespace smt
