"""What live sources share: webhook handling, stream following, and the inbox that holds messages until stored."""
