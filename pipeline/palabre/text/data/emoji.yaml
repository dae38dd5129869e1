# What Palabre knows of emoji besides Unicode's names and the Emoji Sentiment Ranking. Write emoji without variation selectors.

# An emoticon has the name and sentiment of its emoji.
emoticons:
  🙂: ":) :-) =) :o) :] (-:"
  😊: "^^ ^_^ ^-^ ^.^"
  😃: ":D :-D =D"
  😆: "xD XD x) X) xd"
  😉: ";) ;-) ;D"
  😛: ":p :P :-p :-P ;p ;P"
  🙁: ":( :-( =( :["
  😢: ":'( :'-( ;( T_T T.T ;_;"
  😂: ":')"
  😕: ":/ :-/ :s :S :-s :-S =/ :\\"
  😐: ":| :-|"
  😑: "-_- -.- -_-'"
  😮: ":o :O :-o :-O o_O O_o o_o O_O"
  😠: ">:( >:-( :@ >< >_< >.<"
  😘: ":* :-*"
  🙌: "\\o/"
  ❤: "<3"
  💔: "</3"

# Model-labelled, for emoji that are newer than the ranking or that it scores against their use in complaints.
sentiments:
  "-0.8": 🤬 🖕 🤮 😡
  "-0.6": 🤢 😠 😤 👎 🤦 🤦‍♂ 🤦‍♀ 💔 ☹ 😭 💩
  "-0.4": 🙁 🙄 🤡 🥵 🤯 😮‍💨 🥺 🤕 🤒 🫤 😢 😞 😰 😱 😥 😓 ❌
  "-0.2": 🤨 🥱 🤥 🫠 🥴 😵‍💫 🤷 🤷‍♂ 🤷‍♀ 🥶 🥲 🙃
  "0.0": 🤔 🧐 🤐 🤫
  "0.4": 🙂 🤞 🤝 🤣 🤭 🤪 🤓 🫡
  "0.7": 🥰 🤩 🥳 🤗 🧡 🤍 🫶 🤟

# After a subject, these are this verb, given in the present singular.
verbs:
  aime: ❤ ♥ 💕 💖 💗 💙 💚 💛 💜 🧡 🤍 🖤 🫶 👍
  adore: 😍 🥰
  remercie: 🙏
  appelle: 📞 ☎
  déteste: 🤮 👎
  pleure: 😭

# After a determiner, these are this noun. Any other emoji of a thing with a one-word name is that word.
nouns:
  colis: 📦
  carte: 💳
  téléphone: 📱 📞 ☎ 📲
  ordinateur: 💻 🖥
  télévision: 📺
  voiture: 🚗 🚙 🚘
  camion: 🚚 🚛
  train: 🚆 🚄 🚅 🚂
  avion: ✈ 🛫
  vélo: 🚲
  maison: 🏠 🏡
  banque: 🏦
  argent: 💰 💸 💶 💵
  mail: 📧 📩 📨
  lettre: ✉
  facture: 🧾
  cadeau: 🎁
  clé: 🔑 🗝
  réseau: 📶
  wifi: 🛜
  batterie: 🔋 🪫
  électricité: ⚡
  eau: 💧 🚰
  valise: 🧳
  billet: 🎫 🎟
  chaussure: 👟 👞 👠
  casque: 🎧
  panier: 🛒
  livre: 📖 📕 📚
  café: ☕
  chien: 🐶
  chat: 🐱
  merde: 💩
  cœur: ❤ ♥

# After `je suis`, these are this adjective.
adjectives:
  furieux: 😡 🤬 😠 😤
  triste: 😢 😭 😞 🙁 ☹
  content: 😊 😀 😃 😁 🙂
  malade: 🤒 🤢 😷
