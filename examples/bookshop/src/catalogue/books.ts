export const GENRES = [
  'Adventure',
  'Comedy',
  'Gothic',
  'Mystery',
  'Romance',
  'Science fiction',
] as const;
export type Genre = (typeof GENRES)[number];

export interface Book {
  id: number;
  title: string;
  author: string;
  year: number;
  genre: Genre;
  pence: number;
  blurb: string;
}

export const BOOKS: readonly Book[] = [
  {
    id: 1,
    title: 'Pride and Prejudice',
    author: 'Jane Austen',
    year: 1813,
    genre: 'Romance',
    pence: 799,
    blurb:
      'Elizabeth Bennet judges a rich stranger in one evening, and needs a year to find out how wrong they both were.',
  },
  {
    id: 2,
    title: 'Frankenstein',
    author: 'Mary Shelley',
    year: 1818,
    genre: 'Gothic',
    pence: 699,
    blurb:
      'A student builds a living being and runs from the room. His creature learns to read, and comes to ask why.',
  },
  {
    id: 3,
    title: 'The Time Machine',
    author: 'H. G. Wells',
    year: 1895,
    genre: 'Science fiction',
    pence: 549,
    blurb:
      'An inventor arrives late for dinner with news of what becomes of the idle, and of those who work for them.',
  },
  {
    id: 4,
    title: 'The Hound of the Baskervilles',
    author: 'Arthur Conan Doyle',
    year: 1902,
    genre: 'Mystery',
    pence: 649,
    blurb:
      'Watson is sent to Dartmoor to guard an heir from a family legend that leaves footprints.',
  },
  {
    id: 5,
    title: 'Treasure Island',
    author: 'Robert Louis Stevenson',
    year: 1883,
    genre: 'Adventure',
    pence: 599,
    blurb: 'An innkeeper’s son has the map. The charming ship’s cook has most of the crew.',
  },
  {
    id: 6,
    title: 'Three Men in a Boat',
    author: 'Jerome K. Jerome',
    year: 1889,
    genre: 'Comedy',
    pence: 575,
    blurb:
      'Three friends and a dog row up the Thames for their health, and are defeated by a tin of pineapple.',
  },
  {
    id: 7,
    title: 'Jane Eyre',
    author: 'Charlotte Brontë',
    year: 1847,
    genre: 'Romance',
    pence: 899,
    blurb:
      'A governess with nothing but her self-respect declines to trade it, even for the man she loves.',
  },
  {
    id: 8,
    title: 'Dracula',
    author: 'Bram Stoker',
    year: 1897,
    genre: 'Gothic',
    pence: 849,
    blurb:
      'A property sale goes badly. Those who survive it pool their diaries and consult the railway timetable.',
  },
  {
    id: 9,
    title: 'Twenty Thousand Leagues Under the Seas',
    author: 'Jules Verne',
    year: 1870,
    genre: 'Science fiction',
    pence: 925,
    blurb:
      'A naturalist hunts a sea monster and wakes up inside it, the guest of a captain who has renounced the land.',
  },
  {
    id: 10,
    title: 'The Moonstone',
    author: 'Wilkie Collins',
    year: 1868,
    genre: 'Mystery',
    pence: 875,
    blurb:
      'A looted diamond vanishes after a birthday party, and each witness tells only the part they saw.',
  },
  {
    id: 11,
    title: 'Moby-Dick',
    author: 'Herman Melville',
    year: 1851,
    genre: 'Adventure',
    pence: 1099,
    blurb:
      'One captain’s grudge takes a whole crew round the world, with long pauses to explain the whale.',
  },
  {
    id: 12,
    title: 'The Importance of Being Earnest',
    author: 'Oscar Wilde',
    year: 1895,
    genre: 'Comedy',
    pence: 499,
    blurb:
      'Two bachelors borrow the same name, and become engaged to women who will accept no other.',
  },
  {
    id: 13,
    title: 'Persuasion',
    author: 'Jane Austen',
    year: 1817,
    genre: 'Romance',
    pence: 675,
    blurb:
      'Anne Elliot took sensible advice at nineteen. Eight years on, the man she gave up comes home from sea.',
  },
  {
    id: 14,
    title: 'The Picture of Dorian Gray',
    author: 'Oscar Wilde',
    year: 1890,
    genre: 'Gothic',
    pence: 699,
    blurb: 'A young man keeps his looks while a canvas in a locked room keeps the accounts.',
  },
  {
    id: 15,
    title: 'The War of the Worlds',
    author: 'H. G. Wells',
    year: 1898,
    genre: 'Science fiction',
    pence: 625,
    blurb: 'Cylinders fall on Surrey, and an empire learns what it is to be on the receiving end.',
  },
  {
    id: 16,
    title: 'The Woman in White',
    author: 'Wilkie Collins',
    year: 1860,
    genre: 'Mystery',
    pence: 975,
    blurb:
      'A meeting on a moonlit road draws a drawing master into a plot to steal a woman’s very name.',
  },
  {
    id: 17,
    title: 'Around the World in Eighty Days',
    author: 'Jules Verne',
    year: 1872,
    genre: 'Adventure',
    pence: 650,
    blurb: 'London’s most punctual man stakes half his fortune on making every connection.',
  },
  {
    id: 18,
    title: 'Emma',
    author: 'Jane Austen',
    year: 1815,
    genre: 'Comedy',
    pence: 825,
    blurb: 'A confident matchmaker misreads every heart in the village, and her own last of all.',
  },
];
