"""How often masking takes a random number of another kind for a card's, and what it costs."""

import random
import time

from stdnum import luhn

from palabre_workers.runtime.masking import masked

COUNT = 10_000
KINDS = {
    "Phone numbers": "appelez le 06 ## ## ## ## ou le +33 1 ## ## ## ##",
    "Parcel numbers of 13 characters": "mon colis 6A########### est perdu",
    "Parcel numbers of 14 digits": "mon colis ############## est perdu",
    "Order numbers of 3-7-7 digits": "ma commande 4##-#######-####### est en retard",
    "SIRETs": "mon siret est le #############L",
    "Order numbers of 16 digits": "ma commande ################ est en retard",
    "Card numbers": "ma carte 4### #### #### ###L est bloquée",
}


def example(pattern: str, chance: random.Random) -> str:
    """# is a digit, and L the Luhn digit of those before it."""
    text = "".join(str(chance.randrange(10)) if each == "#" else each for each in pattern)
    return text.replace("L", luhn.calc_check_digit("".join(filter(str.isdigit, text))))


if __name__ == "__main__":
    for kind, pattern in KINDS.items():
        chance = random.Random(0)
        texts = [example(pattern, chance) for _ in range(COUNT)]
        started = time.process_time()
        changed = sum(masked(text) != text for text in texts)
        print(f"{kind}: {changed / COUNT:.1%} masked, {1e6 * (time.process_time() - started) / COUNT:.0f} µs each")
