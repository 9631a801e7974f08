//@ spec: rfc1806+gradual-init
//@ check-fail
// Assignments may not leave out a private field with a default, although a literal may.
mod shop { pub struct Kettle { pub litres: u8, serial: u8 = 7 } }

fn main() {
    let _bought = shop::Kettle { litres: 1 };
    let built: shop::Kettle; //~ ERROR gradual-init.complete.private
    built.litres = 2;
}
