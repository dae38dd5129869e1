# The conversations of `palabre demo --serve`. A model wrote them; every person in them is invented.
# A line starts with its role: c (customer), a (agent) or b (bot). {a|b} is a choice, and $name a word drawn once
# for the conversation. A line that comes out empty is left out. `rising` scripts fall mostly in the last days.
words:
  her_item: [lampe, cafetière, veste, tablette, poussette, montre, valise, table basse, imprimante, couette]
  his_item: [casque, aspirateur, manteau, vélo, canapé, clavier, matelas, téléviseur]
  contract: [abonnement, forfait, contrat]
  day: [lundi, mardi, mercredi, jeudi, vendredi, samedi]
  small: ["9,99 €", "14,90 €", 19 euros, "24,50 €", 35 €, "49,90 €", 62 euros]
  large: [120 €, 149 euros, "189,90 €", 240 €, 315 euros, 480 €]
  city: [Lyon, Nantes, Lille, Rennes, Toulouse, Bordeaux, Grenoble, Dijon]
  relative: [mon frère, ma sœur, mon voisin, ma fille, mon collègue]
  hello: ["Bonjour,", "Bonjour,", "bonjour", "Bjr", "Salut,", "Bonjour !"]
  thanks: [Merci beaucoup !, "Super, merci 🙏", ok merci, "Parfait, bonne journée.", 👍, "D'accord, merci.", "", ""]
customers:
  [Léa Martin, Karim Benali, Chloé Girard, Hugo Lefèvre, Inès Traoré, Mathis Roux, Camille Nguyen, Yanis Morel, Manon Petit,
   Théo Garnier, Awa Diallo, Lucas Perrin, Sofia Costa, Nathan Blanc, Jade Marchand, Mehdi Haddad, Émilie Faure, Paul Renaud,
   Nora Lambert, Antoine Vidal, Salomé Kieffer, Bastien Le Goff, Fatou Sow, Victor Aubert, Maëlle Colin, Samir Amrani,
   Lucie Barbier, Owen Texier, Anaïs Royer, Gabriel Lopez, Zoé Carpentier, Idriss Koné, Margot Hubert, Rémi Delmas]
agents: [Sam, Élise, Marius, Nadia]
platforms: {web: 5, whatsapp: 4, messenger: 3, telegram: 1}
scripts:
  - weight: 6
    lines:
      - "c $hello j'ai commandé une $her_item {$day|la semaine dernière|il y a dix jours}."
      - "a {Bonjour ! Je vous écoute.|Bonjour, que puis-je faire pour vous ?|}"
      - "c {Je ne l'ai jamais reçue.|je l'ai toujours pas reçue 😕|Je ne l'ai pas reçue et le suivi ne bouge plus.|Elle n'est jamais arrivée.}"
      - "a {Je suis désolé, je lance une enquête auprès du transporteur.|Je vérifie tout de suite.|Nous allons la renvoyer demain.}"
      - "c $thanks"
  - weight: 6
    lines:
      - "c {$hello je n'ai pas reçu mon colis.|J'ai toujours pas reçu ma commande !|Mon colis est indiqué livré mais je ne l'ai pas reçu.|ma commande, je l'ai jamais reçue|Je n'ai jamais reçu le colis que j'ai payé $day.}"
      - "a {Pouvez-vous me donner le numéro de la commande ?|Le livreur a peut-être déposé le colis chez un voisin.|Je contacte le transporteur.}"
      - "c {Si je ne le reçois pas demain, je veux être remboursé.|J'attends depuis deux semaines 😡|Je suis resté chez moi toute la journée.|}"
  - weight: 3
    lines:
      - "a Bonjour, {avez-vous reçu votre colis ?|avez-vous bien reçu votre commande ?}"
      - "c {non|Non, toujours pas.|Oui, merci !|oui ce matin|Oui}"
  - weight: 5
    lines:
      - "c {J'ai bien reçu mon colis, merci !|$hello j'ai reçu mon $his_item ce matin.|La $her_item est arrivée hier, je l'adore 😍|J'ai reçu ma commande $day.}"
      - "c {Où est-ce que je peux trouver la facture ?|Est-ce que la garantie dure deux ans ?|Le livreur était très aimable.}"
      - "a {Merci pour votre retour ! Tous les documents sont dans votre espace client.|Merci ! Je vous envoie la facture et la garantie par e-mail.}"
  - weight: 6
    lines:
      - "c $hello {j'ai acheté un $his_item à $large|j'ai reçu mon $his_item hier}."
      - "c {Il est cassé.|il est arrivé abîmé|Il ne correspond pas à la photo.}"
      - "c {Je voudrais être remboursé.|Merci de me rembourser $large.|Pouvez-vous me rembourser ?|Je veux le renvoyer.}"
      - "a {Bien sûr. Nous vous rembourserons dès son retour.|Je vous envoie une étiquette de retour.}"
      - "c $thanks"
  - weight: 4
    lines:
      - "c {Vous m'avez facturé $small deux fois.|$hello j'ai renvoyé la $her_item il y a trois semaines.|J'ai payé $small de frais que je ne comprends pas.}"
      - "c {J'attends toujours mon remboursement.|Je demande un remboursement de $small.|remboursez-moi svp}"
      - "a {Le virement partira $day.|Je transmets votre demande à la comptabilité.|}"
  - weight: 5
    lines:
      - "c $hello {mon $contract est trop cher|vous avez encore augmenté mon $contract|je n'utilise plus mon $contract}."
      - "a {Je comprends. Je peux vous proposer une remise.|Souhaitez-vous changer d'offre ?|}"
      - "c {Je vais le résilier.|Je veux le résilier à la fin du mois.|Si vous ne baissez pas le prix, je vais résilier.|Je préfère résilier.}"
      - "a {C'est noté, un conseiller vous rappellera demain.|Je vous envoie le formulaire.}"
  - weight: 4
    lines:
      - "c {Je ne veux pas résilier, je veux juste changer d'offre.|$hello $relative a résilié son $contract et je voudrais récupérer son numéro.|Je ne vais pas résilier mon $contract, mais je le trouve cher.}"
      - "a {Très bien, je regarde cela avec vous.|Je consulte votre dossier.}"
      - "c $thanks"
  - weight: 3
    lines:
      - "c $hello j'ai un {souci|problème} avec ma carte."
      - "a {Je vous écoute.|Que se passe-t-il ?}"
      - "c {Je l'ai perdue hier 😢|On me l'a volée dans le métro.|je l'ai perdue à $city|Je l'ai perdue $day mais je l'ai retrouvée.}"
      - "a {Voulez-vous que je la bloque ?|Je peux la bloquer tout de suite.}"
  - weight: 2
    lines:
      - "c {Il y a un paiement de $large que je n'ai pas fait !|Quelqu'un a piraté mon compte.|On a utilisé ma carte à $city, ce n'est pas moi.|Je ne reconnais pas ce prélèvement de $large.}"
      - "a {Je sécurise votre compte immédiatement.|Ne donnez votre code à personne. Je préviens notre service fraude.}"
      - "c {Merci, j'ai déjà changé mon mot de passe.|Faites vite svp|}"
  - weight: 3
    lines:
      - "c {Ma box ne marche plus depuis hier.|$hello je n'ai plus internet depuis ce matin.|Le réseau est en panne à $city.}"
      - "a {Avez-vous redémarré la box ?|Un technicien peut passer $day.}"
      - "c {Oui, deux fois.|Je travaille à la maison, c'est urgent.|J'ai déjà tout essayé.}"
  - weight: 3
    lines:
      - "b Bonjour ! Je peux répondre à vos questions."
      - "c {Je voudrais parler à un conseiller.|je veux parler à un humain|Pouvez-vous me rappeler demain ?|Passez-moi quelqu'un svp}"
      - "a {Bonjour, je prends le relais.|Bonjour, je suis là.|}"
  - weight: 4
    lines:
      - "c $hello {je voudrais commander une $her_item|j'aimerais souscrire un $contract pour ma fille|je veux acheter un $his_item}."
      - "c {Est-ce que vous livrez à $city ?|Je peux payer en trois fois ?|Vous avez une promotion en ce moment ?}"
      - "a {Oui, bien sûr.|Oui, je vous envoie le détail.}"
      - "c $thanks"
  - weight: 4
    lines:
      - "c {Je déménage à $city le mois prochain.|$hello je voudrais changer mon adresse.|Comment je peux modifier mon mot de passe ?|Je ne trouve pas ma facture.|La boutique de $city est ouverte $day ?}"
      - "a {Vous trouverez tout dans votre espace client.|Je m'en occupe.|Je vérifie et je reviens vers vous.}"
      - "c $thanks"
  - weight: 2
    lines:
      - "c {Ça fait trois fois que je vous écris.|Personne ne répond à mes messages.|Vous me devez $large depuis un mois.}"
      - "c {Je vais porter plainte.|Si vous ne me remboursez pas, je contacte mon avocat.|Je vais saisir le médiateur $day.}"
  - weight: 1
    lines:
      - "c {Hello, could you please tell me where my order is?|Hi, do you ship to Ireland and how much does it cost?}"
      - "a Bonjour, je transmets votre message à un collègue anglophone."
  - weight: 5
    rising: true
    lines:
      - "c $hello {j'ai téléchargé l'application|j'ai installé la nouvelle application} {hier|ce matin}."
      - "c {Elle ne marche plus.|elle plante au démarrage 😤|Elle ne fonctionne plus du tout.|Maintenant elle plante tout le temps.}"
      - "a {Nos équipes préparent un correctif.|Nous connaissons ce problème, désolé.|}"
  - weight: 8
    rising: true
    lines:
      - "c {L'application plante quand je veux payer.|Je n'arrive pas à me connecter à l'application.|l'application plante depuis la mise à jour|$hello l'application ne marche plus.|Je n'arrive plus à me connecter depuis ce matin.}"
      - "a {Avez-vous redémarré votre téléphone ?|Un correctif arrive bientôt. Vous pouvez utiliser le site en attendant.}"
      - "c {C'est pareil.|C'est pénible.|Je vais finir par résilier.|Bon, j'attends.|}"
