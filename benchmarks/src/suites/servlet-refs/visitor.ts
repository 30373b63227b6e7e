export const USER: { id: number; name: string; roles: string[] } = {
  id: 7,
  name: 'ann',
  roles: ['reader', 'buyer'],
};
