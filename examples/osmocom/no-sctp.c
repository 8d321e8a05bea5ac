/* osmo-msc always opens an SCTP socket for the SGs interface, and exits on a kernel without SCTP. Preloaded, this library
 * gives it a TCP socket instead, which nothing ever uses. */
#define _GNU_SOURCE
#include <netinet/in.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

int socket(int domain, int type, int protocol)
{
	return syscall(SYS_socket, domain, type, protocol == IPPROTO_SCTP ? 0 : protocol);
}

int setsockopt(int fd, int level, int name, const void *value, socklen_t length)
{
	return level == IPPROTO_SCTP ? 0 : syscall(SYS_setsockopt, fd, level, name, value, length);
}
