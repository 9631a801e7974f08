//@ spec: rfc3681
//@ run-pass
// A comment may stand anywhere in a field, and may hold what looks like a default.
pub struct Oven {
    /// In degrees.
    pub heat: u16 /* = 0 */ = /* not 200, */ 180, // = 220
    pub racks: u8 = // one more than it had
        2 + 1,
    pub doors: u8 // before the sign
        = 1 /* last */
}

fn main() {
    let oven = Oven { /* none named */ .. /* all defaults */ };
    println!("{} {} {}", oven.heat, oven.racks, oven.doors);
}
