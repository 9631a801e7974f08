//@ spec: rfc3681
//@ run-pass
// A variable that is named like an omitted field plays no part.
struct Room { beds: u8 = 2 }

fn main() {
    let beds = 9;
    println!("{} {}", Room { .. }.beds, beds);
}
