//@ spec: rfc3681
//@ check-fail
// A private field does not excuse the literal from having a type.
mod desk { pub struct Tray<T> { papers: Vec<T> = Vec::new() } }

fn main() {
    let _tray = desk::Tray { .. }; //~ ERROR rfc3681.rest.privacy
    //~| ERROR stable.type.agreement
}
