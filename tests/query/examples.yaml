# Each example, what it must find, and what it must not. Model-written.
je n'ai pas reçu mon colis:
  finds:
    - ma commande, je l'ai jamais reçue
    - mon paquet n'a pas été reçu
    - colis non reçu
    - Mon colis n'est jamais arrivé.
    - ma commande n'a pas été livrée
    - pourquoi je n'ai pas reçu ma commande ?
    - j'ai toujours pas eu mon colis
  leaves:
    - j'ai bien reçu mon colis
    - mon frère n'a pas reçu son colis
    - Le colis de ma sœur n'est pas arrivé.
    - je n'ai pas reçu mon code
    - si je ne reçois pas mon colis, que faire ?
    - je ne veux pas recevoir ce colis
    - j'ai reçu mon colis mais je n'ai pas reçu la facture
j'ai reçu ma commande:
  finds: [j'ai bien reçu mon colis, mon colis est arrivé]
  leaves: [je n'ai pas reçu ma commande, je voudrais recevoir ma commande, je recevrai ma commande demain]
colis jamais arrivé:
  finds: [je n'ai pas reçu mon colis, ma commande n'a pas été livrée]
  leaves: [mon colis est arrivé]
toujours pas de colis:
  finds: [je n'ai pas reçu ma commande, aucun colis]
  leaves: [j'ai bien reçu mon colis]
je veux résilier mon abonnement:
  finds:
    - je vais résilier mon forfait
    - résiliez mon contrat
    - pouvez-vous résilier mon contrat ?
    - je résilie mon abonnement
    - je souhaite mettre fin à mon contrat
    - j'aimerais annuler mon abonnement
    - je demande la résiliation de mon forfait
  leaves:
    - je ne veux pas résilier mon abonnement
    - mon frère veut résilier son abonnement
    - j'ai résilié mon forfait l'an dernier
    - je veux annuler mon rendez-vous
    - est-ce que je peux résilier mon abonnement ?
je veux mettre fin à mon contrat:
  finds: [je vais résilier mon forfait]
  leaves: [je veux mettre mon contrat à jour]
je ne veux pas résilier:
  finds: [je ne vais pas résilier]
  leaves: [je n'arrive pas à résilier, je veux résilier]
résilier un contrat:
  finds: [je vais résilier mon forfait, mon frère a résilié son abonnement]
  leaves: [je ne veux pas résilier mon abonnement]
on m'a volé ma carte:
  finds: [ma carte a été volée, je me suis fait voler ma cb, je pense qu'on m'a piqué ma carte]
  leaves: [on ne m'a pas volé ma carte, on a volé la carte de ma fille, on m'a volé mon vélo, "et si on me vole ma carte ?"]
je me suis fait voler mon téléphone:
  finds: [mon portable a été volé]
  leaves: ["et si on me vole mon téléphone ?"]
carte bloquée:
  finds: [ma carte est bloquée, vous avez bloqué ma cb]
  leaves: [ma carte n'est pas bloquée, je veux bloquer ma carte, mon compte est bloqué]
je n'arrive pas à me connecter:
  finds: [impossible de me connecter, je ne peux pas me connecter]
  leaves: [j'arrive à me connecter, je ne veux pas me connecter, ma mère n'arrive pas à se connecter]
ma box ne marche plus depuis hier:
  finds: [la livebox ne fonctionne pas, ma box est en panne]
  leaves: [ma box marche très bien, ma box n'est pas en panne, ma chaudière ne marche plus]
vous ne m'avez pas remboursé:
  finds: [je n'ai pas été remboursé, vous n'avez pas remboursé ma commande]
  leaves: [vous m'avez remboursé, je n'ai pas remboursé mon prêt, ma sœur n'a pas été remboursée]
je veux un remboursement:
  finds: [remboursez-moi, je voudrais être remboursé, je demande un remboursement]
  leaves: [j'ai été remboursé, je ne veux pas de remboursement]
remboursez-moi:
  finds: [je veux un remboursement, je voudrais être remboursé]
  leaves: [vous m'avez remboursé]
je voudrais parler à un conseiller:
  finds: [je veux discuter avec un responsable]
  leaves: [j'ai parlé à un conseiller, je ne veux pas parler à un conseiller]
je vais porter plainte:
  finds: [je compte déposer plainte, je porte plainte]
  leaves: [je ne vais pas porter plainte, je vais porter le colis]
j'ai perdu ma carte:
  finds: [j'ai égaré ma carte bancaire, "ma carte, je l'ai perdue"]
  leaves: [j'ai perdu patience, je n'ai pas perdu ma carte, j'ai perdu la carte de ma mère]
j'ai oublié mon mot de passe:
  finds: [j'ai oublié mon mdp, j'ai encore oublié le mot de passe]
  leaves: [j'ai oublié un mot]
j'ai été débité de 49,90 € hier:
  finds: [vous m'avez prélevé deux fois]
  leaves: [je n'ai pas été débité]
j'ai payé mais je n'ai rien reçu:
  finds: [J'ai réglé la facture. Je n'ai pas reçu le colis.]
  leaves: [j'ai payé, je n'ai pas payé mais j'ai reçu le colis]
j'ai un problème avec ma box:
  finds: [j'ai un souci de livebox]
  leaves: [j'ai un problème avec ma facture]
facture de janvier:
  finds: [je conteste mes factures de janvier]
  leaves: [ma facture de mars]
bonjour merci:
  finds: ["Bonjour, et merci !"]
  leaves: [bonjour]
😡:
  finds: [c'est nul 😡]
  leaves: [c'est nul]
