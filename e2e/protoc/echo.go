// Reads an envelope in hexadecimal from each line, and prints it as e2e/protoc.test.ts expects.
package main

import (
	"bufio"
	"encoding/hex"
	"fmt"
	"os"

	"google.golang.org/protobuf/proto"
	"vgcs-testbed/vgcspb"
)

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func main() {
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		octets, err := hex.DecodeString(lines.Text())
		check(err)
		envelope := &vgcspb.Envelope{}
		check(proto.UnmarshalOptions{DiscardUnknown: true}.Unmarshal(octets, envelope))
		again, err := proto.Marshal(envelope)
		check(err)
		message := envelope.ProtoReflect()
		body := message.WhichOneof(message.Descriptor().Oneofs().ByName("body"))
		clear := envelope.GetClearCommand()
		fmt.Printf("%s %x %d %d\n", body.Name(), again, clear.GetConnection(), clear.GetCause())
	}
}
