//@ spec: rfc3681
//@ check-fail
// A field with only one possible value must be written all the same.
struct Ticket { proof: (), seat: u8 = 1 }

fn main() {
    let _ = Ticket { .. }; //~ ERROR rfc3681.rest.needs-default
}
