//@ spec: rfc3681
//@ check-fail
// A field with no default must be written, even if its type has only one value.
struct Ticket { proof: (), seat: u8 = 1 }

fn main() {
    let _ = Ticket { .. }; //~ ERROR rfc3681.rest.needs-default
}
