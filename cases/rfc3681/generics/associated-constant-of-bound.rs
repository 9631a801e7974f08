//@ spec: rfc3681
//@ run-pass
// The item's bounds hold in the default.
trait Unit { const SYMBOL: char; }
struct Volt;
struct Amp;
impl Unit for Volt { const SYMBOL: char = 'V'; }
impl Unit for Amp { const SYMBOL: char = 'A'; }
struct Meter<U: Unit> { unit: U, symbol: char = U::SYMBOL }

fn main() {
    println!("{}{}", Meter { unit: Volt, .. }.symbol, Meter { unit: Amp, .. }.symbol);
}
