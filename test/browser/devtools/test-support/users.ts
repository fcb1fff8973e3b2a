// Two of the clinic's sample users, by the names on its sign-in page.
export const ADMINISTRATOR = 'Margaret Okafor';
export const THERAPIST = 'Jordan Alvarez';
