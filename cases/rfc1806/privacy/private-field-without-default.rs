//@ spec: rfc1806
//@ check-fail
// A private field with no default still shuts outsiders out.
mod cafe { pub struct Bill { pub total: u16 = 0, till: u8 } }

fn main() {
    let _ = cafe::Bill {}; //~ ERROR rfc1806.literal.needs-default
}
