import { customUser } from './render.tsx';

export const limited = customUser('administrator', {
  deny: [
    { action: 'read', subject: 'Student', fields: ['ssn'] },
    {
      action: ['create', 'update'],
      subject: 'Student',
      fields: ['birthDate', 'address.city', 'status'],
    },
    { action: 'update', subject: 'StaffMember', fields: ['billingProvider'] },
  ],
});
export const student = Object.freeze({
  id: 's1',
  name: 'Ada',
  ssn: '000',
  birthDate: '2019-01-01',
  status: 'active',
  address: { street: 'Mill Lane', city: 'Ely' },
});
