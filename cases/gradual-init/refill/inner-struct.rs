//@ spec: gradual-init
//@ run-pass
// A field that has been moved out can be built again in place.
struct Name { given: String, family: String }
struct Card { name: Name, number: u8 }

fn main() {
    let mut card = Card { name: Name { given: "A".into(), family: "B".into() }, number: 7 };
    let old = card.name;
    card.name.given = old.family;
    card.name.family = old.given;
    let Card { name, number } = card;
    println!("{} {} {number}", name.given, name.family);
}
