//@ spec: rfc3681
//@ check-pass
// A struct with no default derives `Default` as in stable Rust, with a bound on `T`.
trait Source { type Out; }
struct Slot<S: Source>(S::Out);
impl<S: Source> Default for Slot<S> where S::Out: Default {
    fn default() -> Self { Slot(Default::default()) }
}
#[derive(Default)]
struct Holder<T, S: Source<Out = T>> { slot: Slot<S> }
fn main() {}
