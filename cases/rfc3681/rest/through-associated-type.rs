//@ spec: rfc3681
//@ run-pass
// A literal with `..` may name its struct through an associated type.
struct Timer { minutes: u8 = 25 }
trait Make { type Out; fn make() -> Self::Out; }
impl Make for () {
    type Out = Timer;
    fn make() -> Timer { Self::Out { .. } }
}

fn main() {
    println!("{}", <()>::make().minutes);
}
