"""Reads an envelope in hexadecimal from each line, and prints it as e2e/protoc.test.ts expects."""
import sys

from envelope_pb2 import Envelope

for line in sys.stdin:
    envelope = Envelope.FromString(bytes.fromhex(line))
    envelope.DiscardUnknownFields()
    clear = envelope.clear_command
    print(envelope.WhichOneof("body"), envelope.SerializeToString().hex(), clear.connection, clear.cause)
