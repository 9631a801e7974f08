//@ revisions: old new
//@[old] spec: rfc1806
//@[old] run-pass
//@[new] spec: rfc3681
//@[new] check-fail
// The struct's author has opted in, so outsiders may leave the private field out.
mod cafe {
    pub struct Bill { pub total: u16, service: u16 = 12 }
    pub fn due(bill: &Bill) -> u16 { bill.total + bill.service }
}

fn main() {
    let bill = cafe::Bill { total: 30 }; //[new]~ ERROR stable.literal.hidden-field
    println!("{}", cafe::due(&bill));
}
