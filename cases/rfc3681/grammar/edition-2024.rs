//@ spec: rfc3681
//@ run-pass
//@ edition: 2024
// Default field values work in the 2024 edition.
struct Till { float: u32 = 150, open: bool }

fn main() {
    let till = Till { open: true, .. };
    println!("{} {}", till.float, till.open);
}
