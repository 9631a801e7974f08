//@ spec: rfc3681
//@ check-fail
// A field of no size still shuts the literal out.
mod garden { pub struct Shed { pub tools: u8 = 4, sealed: () = () } }

fn main() {
    let _ = garden::Shed { .. }; //~ ERROR rfc3681.rest.privacy
}
