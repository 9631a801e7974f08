//@ spec: stable
//@ run-pass
// A base gives up only the fields that the literal omits and that are not `Copy`.
struct Ship { name: String, crew: u8, port: String }

fn main() {
    let old = Ship { name: "Ada".to_string(), crew: 9, port: "Hull".to_string() };
    let new = Ship { name: "Bea".to_string(), ..old };
    println!("{} {} {} {}", old.name, old.crew, new.name, new.port);
}
