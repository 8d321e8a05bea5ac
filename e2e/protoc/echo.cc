// Reads an envelope in hexadecimal from each line, and prints it as e2e/protoc.test.ts expects.

// An element includes headers like these, whose macros must not clash with a generated name.
#include <arpa/inet.h>
#include <fcntl.h>
#include <netdb.h>
#include <netinet/in.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <syslog.h>
#include <termios.h>
#include <unistd.h>

#include <cstdio>
#include <iostream>
#include <string>

#include "envelope.pb.h"

int main() {
  for (std::string line; std::getline(std::cin, line);) {
    std::string octets;
    for (size_t at = 0; at < line.size(); at += 2) {
      octets += static_cast<char>(std::stoi(line.substr(at, 2), nullptr, 16));
    }
    vgcs::Envelope envelope;
    if (!envelope.ParseFromString(octets)) return 1;
    envelope.DiscardUnknownFields();
    std::printf("%s ", envelope.GetDescriptor()->FindFieldByNumber(envelope.body_case())->name().c_str());
    for (unsigned char octet : envelope.SerializeAsString()) std::printf("%02x", octet);
    vgcs::Clear clear = envelope.clear_command();
    std::printf(" %u %d\n", clear.connection(), clear.cause());
    clear.Message::Clear();
    if (clear.has_connection()) return 1;
  }
}
