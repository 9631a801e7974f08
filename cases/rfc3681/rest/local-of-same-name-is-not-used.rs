//@ spec: rfc3681
//@ run-pass
// `..` does not fill an omitted field from a variable of the same name.
struct Room { beds: u8 = 2 }

fn main() {
    let beds = 9;
    println!("{} {}", Room { .. }.beds, beds);
}
