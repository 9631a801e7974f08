// rustc reports each use of the private type, and the oracle only the first.
trait Poke { fn poke(&self) {} }
mod m { struct Hidden; impl crate::Poke for Option<Hidden> {} }
fn main() {
    None.poke(); //~ ERROR is private
    None.poke(); //~ ERROR is private
}
