// Without the attribute, each piece of the new syntax is an error of its own.

struct Lamp {
    watts: u8 = 40, //~ ERROR default values on fields are experimental
}

fn main() {
    let _ = Lamp { .. }; //~ ERROR base expression required after `..` [E0797]
}
