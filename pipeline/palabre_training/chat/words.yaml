# The vocabulary of generated chat, by part of speech. Nouns are listed in the singular, and the Lefff inflects them.
NOUN:
  goods: >-
    colis commande article produit paquet livre robe pantalon veste chaussure montre canapé matelas table lampe vélo
    casque écran câble chargeur clavier jouet cadeau bouquet repas pizza médicament pièce courrier lettre carte
    chéquier badge clé lunette valise bagage sac meuble pneu batterie manteau tablette enceinte
  device: >-
    box téléphone portable ordinateur imprimante télé décodeur modem routeur application appli site compteur chaudière
    radiateur four frigo machine voiture moteur ascenseur portail serveur logiciel liseuse console alarme lien code
    connexion ligne fibre wifi réseau chauffage porte prise caméra pompe terminal borne page messagerie carte écran
  contract: >-
    abonnement contrat forfait compte assurance mutuelle option offre ligne réservation commande crédit prêt bail
    inscription adhésion garantie livret dossier demande réclamation billet vol séjour rendez-vous livraison service
  money: >-
    facture paiement prélèvement virement remboursement montant somme caution acompte loyer mensualité cotisation
    achat prime chèque avance solde argent différence dépôt retrait transaction débit commission amende avoir
  paper: >-
    facture devis attestation justificatif relevé mail message courrier formulaire document photo contrat reçu
    confirmation réponse étiquette ordonnance copie certificat code notification relance bon lien constat plainte
  detail: adresse numéro nom identifiant date horaire plafond tarif prix taille couleur référence délai créneau statut
  trouble: problème souci panne erreur retard coupure fuite bug incident question doute litige dégât anomalie fraude
  remedy: >-
    remboursement échange geste solution explication réponse rendez-vous renseignement dédommagement réparation
    intervention annulation résiliation retour devis délai réduction suivi rappel information nouvelle aide
  worker: >-
    conseiller conseillère technicien livreur vendeur responsable agent opérateur facteur chauffeur plombier médecin
    banquier expert transporteur directeur avocat propriétaire humain collègue gestionnaire personne client
  relative: mari femme frère sœur fils fille mère père voisin voisine ami amie collègue patron cousin copine enfant
  firm: banque agence magasin boutique société assureur fournisseur opérateur concurrent service garage hôtel police
  place: magasin agence domicile bureau gare aéroport entrepôt guichet maison appartement cuisine garage parc école
  utility: internet réseau électricité eau chauffage signal son image courant connexion gaz tonalité accès nouvelle
  substance: liquide retard réseau temps matériel carburant café crédit bruit mal stock courrier
  unit: jour semaine mois heure minute an
  day: lundi mardi mercredi jeudi vendredi samedi dimanche
  month: janvier février mars avril mai juin juillet août septembre octobre novembre décembre
  insult: honte scandale arnaque blague catastrophe vol cauchemar plaisanterie
  rogue: voleur escroc menteur incapable amateur
ADJ:
  before: nouveau ancien dernier premier petit autre gros deuxième bon mauvais même vieux
  after: bancaire rouge noir neuf complet actuel mensuel principal électrique professionnel gratuit défectueux précédent
  state: >-
    défectueux cassé vide lent disponible indisponible incomplet inutilisable cher faux correct conforme prêt valable
    bloqué abîmé parfait introuvable instable illisible gratuit actif grand petit sale mort
  mood: >-
    content satisfait mécontent déçu furieux ravi inquiet désolé fatigué absent disponible malade sûr prêt perdu énervé
  verdict: >-
    inadmissible inacceptable honteux normal urgent possible parfait génial nul pénible scandaleux bizarre grave
    clair cher long gentil bon impossible faux ridicule compliqué
  verb_like: lent décevant agaçant énervant inexistant frustrant déplaisant insuffisant bruyant fatigant négligent
  manners: incompétent aimable désagréable efficace injoignable nul sérieux rapide malhonnête formidable
ADV:
  degree: très vraiment trop complètement assez totalement extrêmement si super toujours encore déjà
  manner: rapidement vite immédiatement bien correctement maintenant définitivement directement normalement gratuitement
  opening: sinon alors donc maintenant finalement franchement pourtant ensuite malheureusement apparemment aussi puis
  when: hier demain aujourd'hui maintenant bientôt avant-hier
INTJ:
  greeting: bonjour bonjour bonjour bonsoir salut coucou hello rebonjour
  reaction: ok oui non bon ah ben bah euh bref super ouais pardon merci oh hélas mdr bravo zut putain
NUM:
  number: deux trois quatre cinq six huit dix quinze 2 3 4 5 10 12 15 20 30 48
  amount: 9 15 20 35 49,99 60 80 120 250 19,90 300 1200 cent cinquante trente 7,50
  reference: 48213 770154 A4471 FR20938 CMD-5521 90012736 ZX81K 0612345678
PROPN:
  first_name: >-
    Camille Nadia Julien Karim Sophie Thomas Inès Lucas Fatou Pierre Chloé Mehdi Anne Hugo Léa Paul Marie Olivier
    Aïcha Nicolas Élodie Marc Sarah Antoine Claire Samir Manon Louis
  surname: Martin Bernard Diallo Moreau Nguyen Lefèvre Garcia Benali Roux Fontaine Dupont Perrin Lambert Traoré
  town: Paris Lyon Marseille Lille Nantes Toulouse Bruxelles Genève Rennes Dijon Montréal Nice Bordeaux Brest Roubaix
  company: >-
    Orange Free SFR Bouygues Amazon EDF Engie Chronopost Colissimo Darty Fnac PayPal Netflix Axa Carrefour Ikea Uber
    Velora Nexitel Brico Zalando Boursorama Sosh DHL Lumia Kobo Visa Google Peugeot Airbus Danone Thales Auchan
    Decathlon Michelin Allianz Veolia
  product: iPhone Galaxy Livebox Freebox Kindle PlayStation Windows Android Clio MacBook Thermomix Linky Xbox iPad
