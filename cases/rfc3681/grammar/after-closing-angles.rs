//@ spec: rfc3681
//@ run-pass
// `>>=` and `>=` split into the end of the type and the start of the default.
struct Shelf { top: Option<Option<u8>>= Some(None), low: Option<u8>= Some(1) }

fn main() {
    let shelf = Shelf { .. };
    println!("{:?} {:?}", shelf.top, shelf.low);
}
