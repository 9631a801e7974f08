//@ spec: rfc3681
//@ check-fail
// An operator of a user's type is a call.
struct Cents(u32);
impl std::ops::Add for Cents {
    type Output = Cents;
    fn add(self, other: Cents) -> Cents { Cents(self.0 + other.0) }
}
struct Bill { total: Cents = Cents(1) + Cents(2) } //~ ERROR rfc3681.default.const

fn main() {}
