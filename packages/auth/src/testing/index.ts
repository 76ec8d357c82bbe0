export { type UsersContractTest, usersContract } from '../accounts/core/users/contract.ts';
export { type ContractTest, storeContract } from '../stores/contract.ts';
