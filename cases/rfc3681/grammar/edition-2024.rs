//@ spec: rfc3681
//@ run-pass
//@ edition: 2024
// Nor does the newest edition change it.
struct Till { float: u32 = 150, open: bool }

fn main() {
    let till = Till { open: true, .. };
    println!("{} {}", till.float, till.open);
}
