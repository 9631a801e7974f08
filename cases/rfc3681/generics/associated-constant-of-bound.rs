//@ spec: rfc3681
//@ run-pass
// A default may use an associated constant from one of its item's bounds.
trait Unit { const SYMBOL: char; }
struct Volt;
struct Amp;
impl Unit for Volt { const SYMBOL: char = 'V'; }
impl Unit for Amp { const SYMBOL: char = 'A'; }
struct Meter<U: Unit> { unit: U, symbol: char = U::SYMBOL }

fn main() {
    println!("{}{}", Meter { unit: Volt, .. }.symbol, Meter { unit: Amp, .. }.symbol);
}
