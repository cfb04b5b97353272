//! Network addresses.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};

use super::{Preset, Single, copied_literal, expected, owned_output};
use crate::error::{Detail, ErrorKind};
use crate::text::Word;

macro_rules! addresses {
    ($($address:ident $what:literal;)*) => {$(
        impl Single for $address {
            owned_output!(Self);

            #[inline]
            fn parse(word: &mut Word<'_>, why: &mut Detail<'_>) -> Result<Self, ErrorKind> {
                word.to_str().and_then(|text| text.parse().ok()).ok_or_else(|| expected($what, why))
            }
        }

        impl Preset for $address {
            copied_literal!(Self);
        }
    )*};
}
addresses! {
    IpAddr "an IP address";
    Ipv4Addr "an IPv4 address";
    Ipv6Addr "an IPv6 address";
    SocketAddr "IP:PORT, such as 192.0.2.1:80";
    SocketAddrV4 "IP:PORT, such as 192.0.2.1:80";
    SocketAddrV6 "[IP]:PORT, such as [::1]:80";
}
