# A game served over the protocol of docs/reference/protocol.md: each player grazes a common that all of them wear out.
#   sne solve commons --command "perl commons.pl" --players 3 --set cost=1
use strict;
use warnings;
use JSON::PP;
use List::Util qw(sum);

$| = 1;
my $cost;
while (my $line = <STDIN>) {
    my $question = decode_json($line);
    if ($question->{ask} eq 'game') {
        $cost = $question->{parameters}{cost} // 1;
        print encode_json({ bounds => [map { [0, 10] } 1 .. ($question->{players} // 3)] }), "\n";
    } else {
        print '{"payoffs": [', join(',', map { payoffs(@$_) } @{ $question->{profiles} }), "]}\n";
    }
}

# Perl would print only 15 digits of its own accord.
sub payoffs {
    my $price = 10 - sum(@_) - $cost;
    return '[' . join(',', map { sprintf '%.17g', $_ * $price } @_) . ']';
}
