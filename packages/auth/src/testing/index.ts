export { type UsersContractTest, usersContract } from '../accounts/rows/contract.ts';
export { type ContractTest, storeContract } from '../stores/contract.ts';
