//@ spec: rfc3681
//@ check-fail
// `..` cannot fill a private field from outside its module, even one of no size.
mod garden { pub struct Shed { pub tools: u8 = 4, sealed: () = () } }

fn main() {
    let _ = garden::Shed { .. }; //~ ERROR rfc3681.rest.privacy
}
